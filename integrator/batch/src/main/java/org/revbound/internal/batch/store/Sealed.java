package org.revbound.internal.batch.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.revbound.InputException;
import org.revbound.Version;

/** JSON files that state their format and version, and carry a checksum of their content. */
public final class Sealed {
    /** The version that is written, unless the content needs a later one. */
    public static final int VERSION = 2;

    /** It adds typed formulas, and the rows' revenue for samples. All versions from 1 to this one are read. */
    public static final int LATEST_VERSION = 3;

    /** A file's content, checked but not yet interpreted. */
    public record Content(Path file, int version, JsonNode tree) {
        public <T> T as(Class<T> type) throws DamagedException {
            try {
                return JSON.treeToValue(tree, type);
            } catch (JacksonException e) {
                throw new DamagedException(file, "is not valid JSON of its format");
            }
        }
    }

    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** A file that cannot be trusted. The message names it. */
    public static final class DamagedException extends Exception {
        private static final long serialVersionUID = 1;

        public DamagedException(Path file, String reason) {
            super(file + " " + reason);
        }
    }

    private Sealed() {}

    public static String hashOf(Object content) {
        return sha256(JSON.valueToTree(content).toString().getBytes(UTF_8));
    }

    public static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }

    public static void write(Path file, String format, Object content) {
        write(file, format, VERSION, content);
    }

    public static void write(Path file, String format, int version, Object content) {
        ObjectNode root = JSON.createObjectNode()
                .put("format", format)
                .put("version", version)
                .put("writtenBy", Version.current())
                .put("sha256", hashOf(content));
        root.set("content", JSON.valueToTree(content));
        AtomicFiles.write(file, (root.toPrettyString() + "\n").getBytes(UTF_8));
    }

    public static Content read(Path file, String format) throws IOException, DamagedException {
        try (InputStream in = Files.newInputStream(file)) {
            JsonNode root = JSON.readTree(in);
            if (!root.path("format").asText().equals(format)) {
                throw new DamagedException(file, "is empty or not a " + format + " file");
            }
            if (root.path("version").asInt() > LATEST_VERSION) {
                throw new InputException(file + " has format version " + root.path("version")
                        + ", but this revbound reads up to " + LATEST_VERSION + "; upgrade it");
            }
            if (root.path("version").asInt() < 1
                    || !root.path("sha256").asText().equals(hashOf(root.path("content")))) {
                throw new DamagedException(file, "was altered: its checksum does not match");
            }
            return new Content(file, root.path("version").asInt(), root.path("content"));
        } catch (JacksonException | java.io.CharConversionException e) {
            throw new DamagedException(file, "is truncated or not valid JSON of its format");
        }
    }
}
