package org.revbound.internal.cli.batch;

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
final class Sealed {
    static final int VERSION = 1;

    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

    /** A file that cannot be trusted. The message names it. */
    static final class DamagedException extends Exception {
        private static final long serialVersionUID = 1;

        DamagedException(Path file, String reason) {
            super(file + " " + reason);
        }
    }

    private Sealed() {}

    static String hashOf(Object content) {
        return sha256(JSON.valueToTree(content).toString().getBytes(UTF_8));
    }

    static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }

    static void write(Path file, String format, Object content) {
        ObjectNode root = JSON.createObjectNode()
                .put("format", format)
                .put("version", VERSION)
                .put("writtenBy", Version.current())
                .put("sha256", hashOf(content));
        root.set("content", JSON.valueToTree(content));
        AtomicFiles.write(file, (root.toPrettyString() + "\n").getBytes(UTF_8));
    }

    static <T> T read(Path file, String format, Class<T> type) throws IOException, DamagedException {
        try (InputStream in = Files.newInputStream(file)) {
            JsonNode root = JSON.readTree(in);
            if (!root.path("format").asText().equals(format)) {
                throw new DamagedException(file, "is empty or not a " + format + " file");
            }
            if (root.path("version").asInt() > VERSION) {
                throw new InputException(file + " has format version " + root.path("version")
                        + ", but this revbound reads up to " + VERSION + "; upgrade it");
            }
            if (root.path("version").asInt() < 1
                    || !root.path("sha256").asText().equals(hashOf(root.path("content")))) {
                throw new DamagedException(file, "was altered: its checksum does not match");
            }
            return JSON.treeToValue(root.path("content"), type);
        } catch (JacksonException | java.io.CharConversionException e) {
            throw new DamagedException(file, "is truncated or not valid JSON of its format");
        }
    }
}
