<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.revbound</groupId>
    <artifactId>revbound-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>revbound-kernels</artifactId>
  <description>Points and hot loops</description>

  <properties>
    <module.name>org.revbound.kernels</module.name>
    <!-- On Skylake, HotSpot leaves AVX-512 off unless asked, and emulates 512 bits slowly. Other processors ignore the request. -->
    <test.avx512>-XX:+IgnoreUnrecognizedVMOptions -XX:-PrintWarnings -XX:UseAVX=3</test.avx512>
  </properties>

  <dependencies>
    <dependency>
      <!-- Only for its copy of Joe and Kuo's direction numbers. -->
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-core</artifactId>
      <version>${numbers.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
      <version>${numbers.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-rootfinder</artifactId>
      <version>${numbers.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
      <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-fraction</artifactId>
      <version>${numbers.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
      <plugin>
        <!-- The TornadoVM module runs the contract suite from this jar. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <argLine>${test.jvm.flags} ${test.avx512} -Drevbound.vectorBits=512 -Drevbound.code=simd</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>slow</id>
      <build>
        <plugins>
          <plugin>
            <!-- The vector width is a JVM-wide constant, so each width needs a JVM of its own. -->
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>256-bits</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>**/VectorBackendTest.java,**/vector/**/*Test.java</includes>
                  <argLine>${test.jvm.flags} -Drevbound.vectorBits=256 -Drevbound.code=simd</argLine>
                  <reportsDirectory>${project.build.directory}/surefire-reports/256-bits</reportsDirectory>
                </configuration>
              </execution>
              <execution>
                <id>128-bits</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>**/VectorBackendTest.java,**/vector/**/*Test.java</includes>
                  <argLine>${test.jvm.flags} -Drevbound.vectorBits=128 -Drevbound.code=simd</argLine>
                  <reportsDirectory>${project.build.directory}/surefire-reports/128-bits</reportsDirectory>
                </configuration>
              </execution>
              <execution>
                <id>scalar</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <includes>**/VectorBackendTest.java</includes>
                  <argLine>${test.jvm.flags} -Drevbound.code=scalar</argLine>
                  <reportsDirectory>${project.build.directory}/surefire-reports/scalar</reportsDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>mutate-kernels</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <configuration>
              <!-- The tests are too short to repay the C2 compiler. One width gives every machine the same score. -->
              <jvmArgs>-XX:TieredStopAtLevel=1,-Drevbound.vectorBits=256,-Drevbound.code=simd</jvmArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
