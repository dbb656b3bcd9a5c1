package org.revbound.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.revbound.InputException;

/** Reads a text file in whatever encoding its first bytes show. */
public final class TextFile {

    private TextFile() {}

    public static String read(Content file) {
        String text = decode(file);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file.name() + " is not text, .xlsx, .npy or .npz; save it as one of those");
        }
        return text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace("\u200B", "")
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ');
    }

    private static String decode(Content file) {
        byte[] bytes = file.bytes();
        if (file.startsWith(0xFF, 0xFE, 0, 0)) {
            return new String(bytes, StandardCharsets.UTF_32LE);
        }
        if (file.startsWith(0, 0, 0xFE, 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_32BE);
        }
        if (file.startsWith(0xFE, 0xFF) || file.startsWith(0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        if (file.startsWith(0xFF, 0xFE) || (bytes.length > 1 && bytes[1] == 0)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        String utf8 = new String(bytes, UTF_8);
        // Numbers are ASCII in every Windows code page, so a wrong guess here can only misspell a name.
        return utf8.indexOf('\uFFFD') < 0 || utf8.startsWith("\uFEFF")
                ? utf8
                : new String(bytes, Charset.forName("windows-1252"));
    }
}
