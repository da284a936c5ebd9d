package org.ringcensus.cost.internal;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Keeps the latest values of a pure function, up to a number of them, and gives them up sooner if
 * memory runs short. So a value may be computed again, and nothing may rest on its identity. Safe
 * for several threads: a hit takes no lock, and a miss blocks only those who want the same key.
 */
public final class Cache<K, V> {
  private static final class Held<V> {
    volatile SoftReference<V> value = new SoftReference<>(null);
  }

  private final int capacity;
  private final Map<K, Held<V>> held = new ConcurrentHashMap<>();
  private final Queue<K> oldestFirst = new ArrayDeque<>();

  /** Makes a cache for so many values. */
  public Cache(int capacity) {
    this.capacity = capacity;
  }

  /** Returns a key's value. The function may use this cache for other keys, and may throw. */
  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    Held<V> place = held.get(key);
    V value = place == null ? null : place.value.get();
    if (value != null) {
      return value;
    }
    place = placeOf(key);
    synchronized (place) {
      value = place.value.get();
      if (value == null) {
        value = function.apply(key);
        place.value = new SoftReference<>(value);
      }
      return value;
    }
  }

  /** Returns a key's value, if it is at hand. */
  public Optional<V> find(K key) {
    return Optional.ofNullable(held.get(key)).map(place -> place.value.get());
  }

  private synchronized Held<V> placeOf(K key) {
    Held<V> place = held.get(key);
    if (place == null) {
      place = new Held<>();
      held.put(key, place);
      oldestFirst.add(key);
      if (oldestFirst.size() > capacity) {
        held.remove(oldestFirst.remove());
      }
    }
    return place;
  }
}
