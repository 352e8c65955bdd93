<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.backlit</groupId>
    <artifactId>backlit-chips</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>backlit-chip-testkit</artifactId>
  <description>The contract suite that any chip extends. The built-in chips take it here, since the workbench's own tests need them.</description>

  <properties>
    <argLine>${simulating.argLine}</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.backlit</groupId>
      <artifactId>backlit-workbench</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.backlit</groupId>
      <artifactId>backlit-chip-mp3394s</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.backlit</groupId>
      <artifactId>backlit-chip-mp3398e</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.backlit</groupId>
      <artifactId>backlit-chip-mp3302</artifactId>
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
