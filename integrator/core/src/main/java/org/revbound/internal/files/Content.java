package org.revbound.internal.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.revbound.InputException;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;
import org.revbound.internal.kernels.support.Lazy;

/** The bytes of a file, and what messages call it. The format is told from them, never from the name. */
public record Content(String name, byte[] bytes) {
    /** It holds for what a file unpacks to as well. */
    public static final int MAX_BYTES = 256 << 20;

    private static final int MOST_ENTRIES = 100_000;

    /** Kept, since it can be read only once. */
    private static final Lazy<byte[]> STANDARD_INPUT = new Lazy<>(() -> {
        try {
            return bounded("standard input", System.in, MAX_BYTES);
        } catch (IOException e) {
            throw new InputException("standard input cannot be read: " + e.getMessage(), e);
        }
    });

    public static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    public static Content read(Path file) {
        if (isStandardInput(file)) {
            return new Content("standard input", STANDARD_INPUT.get());
        }
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder, not a file");
        }
        // A pipe has no size, so the reading is bounded too.
        try (InputStream in = Files.newInputStream(file)) {
            return new Content(
                    file.toString(), bounded(file.toString(), in, Files.size(file) > MAX_BYTES ? 0 : MAX_BYTES));
        } catch (NoSuchFileException e) {
            throw new InputException(file + " does not exist", e);
        } catch (IOException e) {
            throw new InputException(
                    file + " cannot be read: "
                            + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()),
                    e);
        }
    }

    private static byte[] bounded(String name, InputStream in, int room) throws IOException {
        byte[] bytes = in.readNBytes(room + 1);
        if (bytes.length > room) {
            throw new InputException(name + " is larger than the limit of 256 MiB");
        }
        return bytes;
    }

    public boolean startsWith(int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
    }

    /** Its tables; none if it is plain text. */
    public List<Sheet> sheets(Wanted wanted) {
        if (startsWith('P', 'K') && bytes.length > 3 && bytes[2] < 9) {
            return unzipped(wanted);
        }
        if (startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException(name + " is an old or an encrypted workbook; save it as .xlsx or CSV");
        }
        if (startsWith(0x80) && bytes.length > 1 && bytes[1] >= 2 && bytes[1] <= 5) {
            throw new InputException(
                    name + " is a pickle, which could run code and is never opened; save it as .npy or CSV");
        }
        return NumpyArray.isOne(this) ? List.of(NumpyArray.read(this).sheet(wanted)) : List.of();
    }

    /** What gzip has packed, or else this. */
    public Content unpacked() {
        if (!startsWith(0x1F, 0x8B)) {
            return this;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            return new Content(name, bounded(name + ", unpacked,", in, MAX_BYTES));
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    /** Every entry is unpacked and counted, since the sizes that an archive states may be false. */
    private List<Sheet> unzipped(Wanted wanted) {
        Map<String, Content> arrays = new LinkedHashMap<>();
        Map<String, byte[]> parts = new HashMap<>();
        boolean workbook = false;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            Numbers.inRange(name + ": the number of its parts", entries.size(), 1, MOST_ENTRIES);
            int room = MAX_BYTES;
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] part = bounded(name + ", unpacked,", in, entry.getSize() > room ? 0 : room);
                    CRC32 checksum = new CRC32();
                    checksum.update(part);
                    if (checksum.getValue() != entry.getCrc()) {
                        throw new IOException("the checksum of " + Numbers.quote(entry.getName()) + " is wrong");
                    }
                    room -= part.length;
                    parts.put(entry.getName(), part);
                    workbook |= WorkbookXml.isMainPart(entry.getName());
                    if (entry.getName().endsWith(".npy")) {
                        arrays.put(
                                entry.getName().replaceFirst("\\.npy$", ""),
                                new Content(name + ", " + Numbers.quote(entry.getName()) + ",", part));
                    }
                }
            }
            if (!workbook && arrays.size() < entries.size()) {
                throw new InputException(
                        name + " is an archive, but neither .xlsx nor .npz; save the table as one of those, or as CSV");
            }
        } catch (IOException e) {
            throw damaged(e);
        }
        return workbook
                ? Workbook.sheets(this, parts, wanted.sheet())
                : List.of(NumpyArray.sheet(name, arrays, wanted));
    }

    public static InputException hasNoSheets(String file) {
        return new InputException(file + " holds one table and has no sheets; drop --sheet");
    }

    static InputException lacksSheet(String file, String sheet, List<String> sheets) {
        return new InputException(
                "--sheet names " + Numbers.quote(sheet) + ", but " + file + " has only " + Words.quoted(sheets));
    }

    InputException damaged(Exception e) {
        return new InputException(
                name + " is damaged or cut short: " + Numbers.quote(String.valueOf(e.getMessage())), e);
    }
}
