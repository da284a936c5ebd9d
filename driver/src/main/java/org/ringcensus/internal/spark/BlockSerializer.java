package org.ringcensus.internal.spark;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import org.apache.spark.serializer.DeserializationStream;
import org.apache.spark.serializer.SerializationStream;
import org.apache.spark.serializer.Serializer;
import org.apache.spark.serializer.SerializerInstance;
import scala.reflect.ClassTag;

/**
 * Writes a shuffle's records, each a task's index and a block, as they are.
 *
 * <p>With Kryo, every task would build one instance for each task that it sends to, and register
 * some hundreds of classes in each. That takes longer than many a shard.
 */
// Spark's signatures choose the type parameters, and no caller can ask for other than we wrote.
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
final class BlockSerializer extends Serializer implements Serializable {
  private static final long serialVersionUID = 1;

  @Override
  public SerializerInstance newInstance() {
    return new Instance();
  }

  /** A record's bytes do not depend on those before, so Spark may sort and join them. */
  @Override
  public boolean supportsRelocationOfSerializedObjects() {
    return true;
  }

  /** Throws as Scala does, undeclared: Spark tells a stream's end and a lost block by the class. */
  private static <E extends Exception> RuntimeException undeclared(IOException e) throws E {
    throw (E) e;
  }

  private static final class Instance extends SerializerInstance {
    @Override
    public SerializationStream serializeStream(OutputStream out) {
      return new Writer(new DataOutputStream(out));
    }

    @Override
    public DeserializationStream deserializeStream(InputStream in) {
      return new Reader(new DataInputStream(in));
    }

    @Override
    public <T> ByteBuffer serialize(T value, ClassTag<T> type) {
      throw new UnsupportedOperationException("a shuffle uses streams only");
    }

    @Override
    public <T> T deserialize(ByteBuffer bytes, ClassTag<T> type) {
      throw new UnsupportedOperationException("a shuffle uses streams only");
    }

    @Override
    public <T> T deserialize(ByteBuffer bytes, ClassLoader loader, ClassTag<T> type) {
      return deserialize(bytes, type);
    }
  }

  private static final class Writer extends SerializationStream {
    private final DataOutputStream out;

    Writer(DataOutputStream out) {
      this.out = out;
    }

    @Override
    public <T> SerializationStream writeObject(T indexOrBlock, ClassTag<T> type) {
      try {
        if (indexOrBlock instanceof byte[] block) {
          out.writeInt(block.length);
          out.write(block);
        } else {
          out.writeInt((Integer) indexOrBlock);
        }
        return this;
      } catch (IOException e) {
        throw undeclared(e);
      }
    }

    @Override
    public void flush() {
      try {
        out.flush();
      } catch (IOException e) {
        throw undeclared(e);
      }
    }

    @Override
    public void close() {
      try {
        out.close();
      } catch (IOException e) {
        throw undeclared(e);
      }
    }
  }

  private static final class Reader extends DeserializationStream {
    private final DataInputStream in;
    private boolean blockIsNext;

    Reader(DataInputStream in) {
      this.in = in;
    }

    @Override
    public <T> T readObject(ClassTag<T> type) {
      try {
        int indexOrLength = in.readInt();
        blockIsNext = !blockIsNext;
        if (blockIsNext) {
          return (T) Integer.valueOf(indexOrLength);
        }
        byte[] block = new byte[indexOrLength];
        // Not readFully: Spark would take its EOFException for the stream's proper end.
        if (in.readNBytes(block, 0, block.length) < block.length) {
          throw new IOException("a shuffle file ends within a block");
        }
        return (T) block;
      } catch (IOException e) {
        throw undeclared(e);
      }
    }

    @Override
    public void close() {
      try {
        in.close();
      } catch (IOException e) {
        throw undeclared(e);
      }
    }
  }
}
