<?xml version="1.0" encoding="UTF-8"?>
<!-- The Java in served/ is what the first scanner with a server's side made of this file and of kept-sample.xml. The Java
     in twins/ is this file's client. Never edit or regenerate any of them. -->
<protocol name="kept_server">
  <interface name="kept_twins" version="1">
    <request name="ask">
      <arg name="sides" type="array"><?waylark array-of uint32 side?></arg>
      <arg name="bytes" type="array"><?waylark array-of uint8?></arg>
      <arg name="shorts" type="array"><?waylark array-of uint16?></arg>
      <arg name="ints" type="array"><?waylark array-of int32?></arg>
      <arg name="longs" type="array"><?waylark array-of int64?></arg>
      <arg name="devices" type="array"><?waylark array-of uint64?></arg>
      <arg name="names" type="array"><?waylark array-of string?></arg>
    </request>
    <event name="told">
      <arg name="sides" type="array"><?waylark array-of uint32 side?></arg>
      <arg name="bytes" type="array"><?waylark array-of uint8?></arg>
      <arg name="shorts" type="array"><?waylark array-of uint16?></arg>
      <arg name="ints" type="array"><?waylark array-of int32?></arg>
      <arg name="longs" type="array"><?waylark array-of int64?></arg>
      <arg name="devices" type="array"><?waylark array-of uint64?></arg>
      <arg name="names" type="array"><?waylark array-of string?></arg>
    </event>
    <event name="born">
      <arg name="first" type="new_id" interface="wl_callback"/>
      <arg name="second" type="new_id" interface="wl_callback"/>
    </event>
    <enum name="side">
      <entry name="left" value="3"/>
    </enum>
  </interface>
</protocol>
