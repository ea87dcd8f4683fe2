<?xml version="1.0" encoding="UTF-8"?>
<!-- The shapes that the core protocol lacks. Probe.java is its binding. -->
<protocol name="test_probe">
  <interface name="test_probe" version="12">
    <request name="destroy" type="destructor" since="2"/>
    <request name="echo" since="2">
      <arg name="signed" type="int"/>
      <arg name="unsigned" type="uint"/>
      <arg name="real" type="fixed"/>
      <arg name="text" type="string" allow-null="true"/>
      <arg name="bytes" type="array"/>
      <arg name="surface" type="object" interface="wl_surface" allow-null="true"/>
    </request>
    <request name="pass" since="2">
      <arg name="first" type="fd"/>
      <arg name="second" type="fd"/>
    </request>
    <request name="unlock_and_destroy" type="destructor" since="2"/>
    <request name="late" since="11"/>
    <event name="echoed">
      <arg name="signed" type="int"/>
      <arg name="unsigned" type="uint"/>
      <arg name="real" type="fixed"/>
      <arg name="text" type="string" allow-null="true"/>
      <arg name="bytes" type="array"/>
      <arg name="surface" type="object" interface="wl_surface" allow-null="true"/>
    </event>
    <event name="passed">
      <arg name="fd" type="fd"/>
    </event>
    <event name="finished" type="destructor"/>
  </interface>
</protocol>
