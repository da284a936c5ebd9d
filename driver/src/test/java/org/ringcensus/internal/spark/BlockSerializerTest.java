package org.ringcensus.internal.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.apache.spark.serializer.SerializationStream;
import org.junit.jupiter.api.Test;
import scala.Tuple2;
import scala.collection.Iterator;
import scala.reflect.ClassTag;

class BlockSerializerTest {
  private static final byte[][] BLOCKS = {{1, 2, 3}, {}, new byte[70_000]};

  /** Spark joins the streams of several tasks, and reads them as one. */
  @Test
  void joinedStreamsGiveBackTheirRecords() {
    Iterator<Tuple2<Object, Object>> records = read(written());
    for (int index = 0; index < BLOCKS.length; index++) {
      Tuple2<Object, Object> record = records.next();
      assertEquals(index, record._1());
      assertArrayEquals(BLOCKS[index], (byte[]) record._2());
    }
    assertFalse(records.hasNext());
  }

  @Test
  void aBlockThatIsCutOffIsAnErrorAndNotTheEnd() {
    byte[] whole = written();
    Iterator<Tuple2<Object, Object>> records = read(Arrays.copyOf(whole, whole.length - 1));
    assertThrows(IOException.class, records::size);
  }

  private static byte[] written() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int index = 0; index < BLOCKS.length; index++) {
      try (SerializationStream out = new BlockSerializer().newInstance().serializeStream(bytes)) {
        out.writeKey(index, ClassTag.Any()).writeValue(BLOCKS[index], ClassTag.Any());
      }
    }
    return bytes.toByteArray();
  }

  private static Iterator<Tuple2<Object, Object>> read(byte[] bytes) {
    return new BlockSerializer()
        .newInstance()
        .deserializeStream(new ByteArrayInputStream(bytes))
        .asKeyValueIterator();
  }
}
