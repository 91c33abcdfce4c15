package org.arboretum.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the slow parts of the trees that were grown last, such as cut-out pictures, since a slider grows a tree on every
 * frame. A host owns it, and so decides how long it lives.
 *
 * <p>It takes no lock, since one would turn every caller into a coroutine in the browser's script. Threads that race do
 * the same work twice, and get the same result.
 */
public final class GrowthCache {
    /** Room for four of the largest pictures, and a few small ones. */
    private static final int MOST_PIXELS = 20_000_000;

    /** However small a part is, it counts as this much. */
    private static final int LEAST_PIXELS = 300_000;

    /** The latest first. The list is replaced, never changed. */
    private volatile List<Entry> recent = List.of();

    /** Names one part. Equal keys must make equal parts, of the same type. */
    public interface Key<T> {}

    private record Entry(Key<?> key, Object part, int pixels) {}

    /** The part that the key names, made now if it is not kept. It holds about so many pixels. */
    public <T> T get(Key<T> key, int pixels, Supplier<T> maker) {
        T part = find(key);
        T found = part != null ? part : maker.get();
        List<Entry> kept = new ArrayList<>(List.of(new Entry(key, found, Math.max(LEAST_PIXELS, pixels))));
        int room = MOST_PIXELS - kept.get(0).pixels;
        for (Entry entry : recent) {
            if (!entry.key.equals(key) && entry.pixels <= room) {
                kept.add(entry);
                room -= entry.pixels;
            }
        }
        recent = kept;
        return found;
    }

    @SuppressWarnings("unchecked") // Only get adds entries, and it pairs a Key<T> with a T.
    private <T> @Nullable T find(Key<T> key) {
        for (Entry entry : recent) {
            if (entry.key.equals(key)) {
                return (T) entry.part;
            }
        }
        return null;
    }
}
