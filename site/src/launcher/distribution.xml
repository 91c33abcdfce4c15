<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts the jar, its launchers and its notices into one folder, and zips it. The pom sets target and licences. -->
<project name="distribution" default="zip">
  <property name="folder" location="${target}/arboretum"/>
  <property name="jar" location="${target}/arboretum.jar"/>

  <target name="folder">
    <!-- The JVM knows a jar only by its size and date, and every zip has one date. So the archive's name has this. -->
    <checksum file="${jar}" algorithm="MD5" property="build"/>
    <copy todir="${folder}" overwrite="true" encoding="UTF-8">
      <fileset dir="src/launcher" includes="arboretum,arboretum.cmd,README.txt"/>
      <fileset file="../NOTICES.md"/>
      <filterset>
        <filter token="BUILD" value="${build}"/>
      </filterset>
    </copy>
    <copy file="${jar}" todir="${folder}" overwrite="true"/>

    <delete dir="${folder}/licences"/>
    <copy todir="${folder}/licences" includeEmptyDirs="false">
      <fileset dir="${licences}"/>
    </copy>
    <copy file="src/main/resources/org/arboretum/site/formula/LICENCES.txt" todir="${folder}/licences/katex"/>
    <copy file="src/main/resources/org/arboretum/site/language/cldr/LICENCE.txt" todir="${folder}/licences/unicode-cldr"/>

    <java classname="org.arboretum.site.cli.CompletionScript" classpath="${jar}" output="${folder}/completion.sh"
          logError="true" fork="true" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
    </java>
    <concat destfile="${folder}/completion.sh" append="true">
      <fileset file="src/launcher/completion.sh"/>
    </concat>

    <fixcrlf srcdir="${folder}" includes="arboretum,completion.sh" eol="lf"/>
    <fixcrlf srcdir="${folder}" includes="arboretum.cmd" eol="crlf"/>
    <chmod file="${folder}/arboretum" perm="755"/>
  </target>

  <!-- Each file is named, since a user may have put ONNX Runtime into the folder. -->
  <target name="zip" depends="folder">
    <delete file="${target}/arboretum.zip"/>
    <!-- A zip holds local times, so only a date with no time zone gives the same bytes everywhere. -->
    <zip destfile="${target}/arboretum.zip" modificationtime="01/01/2026 12:00 PM" level="1">
      <zipfileset dir="${folder}" prefix="arboretum" includes="arboretum" filemode="755"/>
      <zipfileset dir="${folder}" prefix="arboretum"
                  includes="arboretum.cmd,arboretum.jar,completion.sh,README.txt,NOTICES.md,licences/**"/>
    </zip>
  </target>
</project>
