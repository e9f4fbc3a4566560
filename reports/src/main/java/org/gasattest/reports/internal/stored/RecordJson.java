package org.gasattest.reports.internal.stored;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.StoredFormat;
import org.jspecify.annotations.Nullable;

/** The form of {@code record.json}: UTF-8, snake case, keys in the order of the record classes' components. */
public final class RecordJson {
    /** The largest file that is read. */
    public static final int MAX_BYTES = 16 << 20;

    private RecordJson() {}

    /**
     * The same bytes on every machine, for a record, any part of one, or any public record class built of the same
     * kinds of value. Every number must be finite.
     */
    public static byte[] write(Object part) {
        return JsonOutput.bytesOf(part);
    }

    /** The tree that parsing the part's stored form gives, so that two trees compare with {@code equals}. */
    public static JsonNode tree(@Nullable Object part) {
        return parse(JsonOutput.bytesOf(part));
    }

    /** Reads a record, or throws {@link StoredFormatException}. */
    public static AttestationRecord read(byte[] bytes) {
        JsonNode tree = parse(bytes);
        requireFormat(tree, StoredFormat.RECORD);
        requireFormat(tree.path("plan"), StoredFormat.PLAN);
        return read(tree, AttestationRecord.class);
    }

    /** Reads a stored file of another kind, or throws {@link StoredFormatException}. */
    public static <T extends Record> T read(byte[] bytes, StoredFormat kind, Class<T> type) {
        JsonNode tree = parse(bytes);
        requireFormat(tree, kind);
        return read(tree, type);
    }

    /** Reads any public record class as strictly, or throws {@link StoredFormatException}. */
    public static <T extends Record> T read(JsonNode tree, Class<T> type) {
        return new JsonInput(tree, "", Integer.MAX_VALUE).as(type);
    }

    /** Parses one JSON value with no repeated key, or throws {@link StoredFormatException}. */
    public static JsonNode parse(byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw new StoredFormatException(Message.of("stored.too_large", MAX_BYTES >> 20));
        }
        try (JsonParser parser = Trees.MAPPER.createParser(bytes)) {
            JsonNode tree = Trees.MAPPER.readTree(parser);
            if (tree == null) {
                throw new StoredFormatException(Message.of("stored.empty"));
            }
            if (parser.nextToken() != null) {
                throw new StoredFormatException(at(parser.currentTokenLocation(), Message.of("stored.after_end")));
            }
            return tree;
        } catch (JsonProcessingException e) {
            // What follows in brackets is advice to programmers.
            String cause =
                    e.getOriginalMessage().replaceFirst("(?s)( \\((start marker|for |was expected)|: enable ).*", "");
            throw new StoredFormatException(
                    at(e.getLocation(), Message.of("stored.not_json", cause.replaceAll("\\p{C}", "?"))));
        } catch (IOException e) {
            throw new StoredFormatException(Message.of("stored.not_json", Message.of("stored.not_utf8")));
        }
    }

    private static Message at(@Nullable JsonLocation location, Message fault) {
        return location == null
                ? fault
                : fault.at(Message.of("stored.line_column", location.getLineNr(), location.getColumnNr()));
    }

    /** Throws {@link StoredFormatException} if the object states a format that this release cannot read. */
    public static void requireFormat(JsonNode object, StoredFormat kind) {
        JsonNode format = object.path("format");
        if (format.isInt()) {
            kind.objectionTo(format.intValue()).ifPresent(objection -> {
                throw new StoredFormatException(objection);
            });
        }
    }

    /** Loaded on first use, since a run that only writes does not need it. */
    private static final class Trees {
        static final ObjectMapper MAPPER = JsonMapper.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
    }
}
