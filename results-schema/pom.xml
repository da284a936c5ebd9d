<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ringcensus</groupId>
    <artifactId>ringcensus-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>results-schema</artifactId>
  <description>How results are written down: Parquet, manifests, JSON and GAP text</description>

  <dependencies>
    <dependency>
      <groupId>org.ringcensus</groupId>
      <artifactId>worker-kernels</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
    </dependency>
  </dependencies>
</project>
