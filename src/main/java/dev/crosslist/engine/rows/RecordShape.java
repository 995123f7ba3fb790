package dev.crosslist.engine.rows;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reflective access to the components and canonical constructor of one record class. */
public final class RecordShape<T extends Record> {
  private static final ClassValue<RecordShape<?>> SHAPES =
      new ClassValue<>() {
        @Override
        protected RecordShape<?> computeValue(Class<?> type) {
          return new RecordShape<>(type.asSubclass(Record.class));
        }
      };

  private final Method[] accessors;
  private final Constructor<T> constructor;

  @SuppressWarnings("unchecked") // SHAPES makes each class's own shape.
  public static <T extends Record> RecordShape<T> of(Class<T> type) {
    return (RecordShape<T>) SHAPES.get(type);
  }

  private RecordShape(Class<T> type) {
    accessors =
        Stream.of(type.getRecordComponents())
            .map(RecordComponent::getAccessor)
            .toArray(Method[]::new);
    try {
      constructor =
          type.getDeclaredConstructor(
              Stream.of(accessors).map(Method::getReturnType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
    Method.setAccessible(accessors, true);
    constructor.setAccessible(true);
  }

  public int size() {
    return accessors.length;
  }

  public @Nullable Object get(Record record, int component) {
    try {
      return accessors[component].invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  public T make(@Nullable Object[] components) {
    try {
      return constructor.newInstance(components);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
