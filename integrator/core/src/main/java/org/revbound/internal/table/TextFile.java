package org.revbound.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.revbound.InputException;

/** Reads a text file in whatever encoding its first bytes show. */
public final class TextFile {
    public static final int MAX_BYTES = 256 << 20;

    private TextFile() {}

    public static String read(Path file) {
        byte[] bytes = bytes(file);
        if (startsWith(bytes, 'P', 'K', 3, 4)
                || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)
                || startsWith(bytes, 0x93, 'N', 'U', 'M')
                || startsWith(bytes, 0x1F, 0x8B)) {
            throw new InputException(file + " is a workbook, an archive or a binary array; save it as CSV");
        }
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file + " is not text; save it as CSV");
        }
        return text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace("\u200B", "")
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ');
    }

    private static byte[] bytes(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(file + " is a folder, not a file");
            }
            if (Files.size(file) <= MAX_BYTES) {
                // A pipe has no size, so the reading is bounded too.
                try (InputStream in = Files.newInputStream(file)) {
                    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
                    if (bytes.length <= MAX_BYTES) {
                        return bytes;
                    }
                }
            }
            throw new InputException(file + " is larger than the limit of 256 MiB");
        } catch (NoSuchFileException e) {
            throw new InputException(file + " does not exist", e);
        } catch (IOException e) {
            throw new InputException(
                    file + " cannot be read: "
                            + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()),
                    e);
        }
    }

    private static String decode(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return new String(bytes, StandardCharsets.UTF_32LE);
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_32BE);
        }
        if (startsWith(bytes, 0xFE, 0xFF) || startsWith(bytes, 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[1] == 0)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        String utf8 = new String(bytes, UTF_8);
        // Numbers are ASCII in every Windows code page, so a wrong guess here can only misspell a name.
        return utf8.indexOf('\uFFFD') < 0 || utf8.startsWith("\uFEFF")
                ? utf8
                : new String(bytes, Charset.forName("windows-1252"));
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
    }
}
