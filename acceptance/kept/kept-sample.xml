<?xml version="1.0" encoding="UTF-8"?>
<!-- The Java beside this file is what the 0.1.0 scanner made of it. Never edit or regenerate either. -->
<protocol name="kept_sample">
  <interface name="kept_factory" version="2">
    <request name="destroy" type="destructor"/>
    <request name="put">
      <arg name="signed" type="int"/>
      <arg name="unsigned" type="uint"/>
      <arg name="fraction" type="fixed"/>
      <arg name="text" type="string"/>
      <arg name="note" type="string" allow-null="true"/>
      <arg name="bytes" type="array"/>
      <arg name="file" type="fd"/>
      <arg name="item" type="object" interface="kept_item"/>
      <arg name="anything" type="object" allow-null="true"/>
      <arg name="edges" type="uint" enum="edges"/>
      <arg name="transform" type="int" enum="wl_output.transform"/>
    </request>
    <request name="make">
      <arg name="id" type="new_id" interface="kept_item"/>
    </request>
    <request name="make_any">
      <arg name="id" type="new_id"/>
    </request>
    <request name="make_foreign" since="2">
      <arg name="id" type="new_id" interface="kept_foreign"/>
    </request>

    <event name="got">
      <arg name="signed" type="int"/>
      <arg name="unsigned" type="uint"/>
      <arg name="fraction" type="fixed"/>
      <arg name="text" type="string"/>
      <arg name="note" type="string" allow-null="true"/>
      <arg name="bytes" type="array"/>
      <arg name="file" type="fd"/>
      <arg name="item" type="object" interface="kept_item"/>
      <arg name="anything" type="object" allow-null="true"/>
      <arg name="edges" type="uint" enum="edges"/>
      <arg name="transform" type="int" enum="wl_output.transform"/>
    </event>
    <event name="made" since="2">
      <arg name="id" type="new_id" interface="kept_item"/>
    </event>

    <enum name="error">
      <entry name="jammed" value="7"/>
    </enum>
    <enum name="edges" bitfield="true">
      <entry name="top" value="1"/>
      <entry name="far" value="0x10000"/>
    </enum>
  </interface>

  <interface name="kept_item" version="2">
    <event name="done" type="destructor"/>
  </interface>
</protocol>
