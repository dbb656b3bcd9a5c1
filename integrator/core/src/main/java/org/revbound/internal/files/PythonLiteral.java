package org.revbound.internal.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses the Python literals of which a .npy header is made, and evaluates nothing. A dictionary becomes a {@link Map}, a list or a tuple
 * a {@link List}, a whole number a {@link Long}, and the rest {@link String}s and {@link Boolean}s.
 */
final class PythonLiteral {
    private static final int MOST_DEPTH = 32;

    private static final Pattern ATOM = Pattern.compile(
            "[ub]?(?<text>'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\")|(?<whole>\\d{1,18})L?|(?<truth>True|False)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|(.))");

    private final String text;
    private int at;

    private PythonLiteral(String text) {
        this.text = text;
    }

    /** Throws an {@link IllegalArgumentException} if the text is not one literal. */
    static Object parse(String text) {
        PythonLiteral parser = new PythonLiteral(text.strip());
        Object value = parser.value(0);
        parser.require(parser.at == parser.text.length());
        return value;
    }

    private Object value(int depth) {
        require(depth < MOST_DEPTH);
        if (take('{')) {
            Map<Object, Object> members = new LinkedHashMap<>();
            until('}', () -> {
                Object key = value(depth + 1);
                require(take(':'));
                require(members.put(key, value(depth + 1)) == null);
            });
            return members;
        }
        boolean list = take('[');
        if (list || take('(')) {
            List<Object> items = new ArrayList<>();
            until(list ? ']' : ')', () -> items.add(value(depth + 1)));
            return items;
        }
        return atom();
    }

    /** Reads items between commas, of which one may follow the last item. */
    private void until(char end, Runnable item) {
        while (!take(end)) {
            item.run();
            if (!take(',')) {
                require(take(end));
                return;
            }
        }
    }

    private Object atom() {
        Matcher atom = ATOM.matcher(text).region(at, text.length());
        require(atom.lookingAt());
        at = atom.end();
        String quoted = atom.group("text");
        if (quoted != null) {
            return unescaped(quoted.substring(1, quoted.length() - 1));
        }
        return atom.group("whole") != null ? Long.valueOf(atom.group("whole")) : Boolean.valueOf(atom.group("truth"));
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text).replaceAll(escape -> {
            String code = escape.group(1) != null ? escape.group(1) : escape.group(2);
            return Matcher.quoteReplacement(
                    code == null ? escape.group(3) : Character.toString(Integer.parseInt(code, 16)));
        });
    }

    /** Skips white space, and then this character if it is next. */
    private boolean take(char expected) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = at < text.length() && text.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    private void require(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException("not a Python literal, at character " + (at + 1));
        }
    }
}
