<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.revbound</groupId>
    <artifactId>revbound-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>revbound-tornado</artifactId>
  <description>Runs the device kernels through the TornadoVM SDK in TORNADOVM_HOME</description>

  <properties>
    <module.name>org.revbound.tornado</module.name>
    <!-- scripts/test passes the SDK's own JVM flags here. Without them the device tests cannot run. -->
    <tornado.flags/>
    <!-- Those flags choose a collector, and a JVM that is given two does not start. -->
    <test.collector/>
    <tornado.skipTests>true</tornado.skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.revbound</groupId>
      <artifactId>revbound-kernels</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.revbound</groupId>
      <artifactId>revbound-kernels</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--module-path=${env.TORNADOVM_HOME}/share/java/tornado</arg>
            <arg>--add-modules=tornado.api</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <skip>${tornado.skipTests}</skip>
          <argLine>${test.jvm.flags} ${tornado.flags}</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
