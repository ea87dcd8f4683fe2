<?xml version="1.0" encoding="UTF-8"?>
<protocol name="doorbell">
  <interface name="doorbell" version="1">
    <request name="destroy" type="destructor"/>
    <request name="ring">
      <arg name="visitor" type="string"/>
    </request>
    <event name="answered">
      <arg name="reply" type="string"/>
    </event>
  </interface>
</protocol>
