<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.backlit</groupId>
    <artifactId>backlit</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>backlit-core-sim</artifactId>
  <description>The switching simulator.</description>

  <properties>
    <argLine>${simulating.argLine}</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.backlit</groupId>
      <artifactId>backlit-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.backlit</groupId>
      <artifactId>backlit-chip-mp3394s</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.backlit</groupId>
      <artifactId>backlit-chip-mp3387a</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.backlit</groupId>
      <artifactId>backlit-chip-mpq3386</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.backlit</groupId>
      <artifactId>backlit-chip-mp3389</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.backlit</groupId>
      <artifactId>backlit-chip-mp3393</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
