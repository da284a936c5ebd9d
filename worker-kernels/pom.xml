<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ringcensus</groupId>
    <artifactId>ringcensus-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>worker-kernels</artifactId>
  <description>The mathematics of finite rings, near-rings and modules, as a plain Java library</description>
</project>
