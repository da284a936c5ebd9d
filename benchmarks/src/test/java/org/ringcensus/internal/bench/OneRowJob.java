package org.ringcensus.internal.bench;

import java.io.IOException;
import org.apache.spark.sql.SparkSession;
import org.ringcensus.internal.spark.Logging;
import org.ringcensus.internal.spark.SparkSetup;

/**
 * For {@code scripts/bench}: the least that a Spark job which writes Parquet the usual way costs.
 */
public final class OneRowJob {
  private OneRowJob() {}

  public static void main(String[] args) throws IOException {
    Logging.configure(false);
    SparkSession spark =
        SparkSession.builder()
            .config(SparkSetup.configuration(null))
            .config("spark.sql.warehouse.dir", args[0] + "/warehouse")
            .getOrCreate();
    spark.range(1).write().parquet(args[0] + "/row");
    spark.stop();
  }
}
