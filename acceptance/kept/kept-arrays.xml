<?xml version="1.0" encoding="UTF-8"?>
<!-- The Java in arrays/ is what the first scanner with array-of made of this file. Never edit or regenerate either. -->
<protocol name="kept_arrays">
  <interface name="kept_shelf" version="1">
    <request name="put">
      <arg name="sizes" type="array"><?waylark array-of uint32 size?></arg>
      <arg name="wide" type="array"><?waylark array-of int64?></arg>
      <arg name="names" type="array"><?waylark array-of string?></arg>
      <arg name="blob" type="array"/>
    </request>
    <event name="got">
      <arg name="sizes" type="array"><?waylark array-of uint32 size?></arg>
      <arg name="wide" type="array"><?waylark array-of int64?></arg>
      <arg name="names" type="array"><?waylark array-of string?></arg>
      <arg name="blob" type="array"/>
    </event>
    <enum name="size">
      <entry name="large" value="2"/>
    </enum>
  </interface>
</protocol>
