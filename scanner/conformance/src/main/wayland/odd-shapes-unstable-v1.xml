<?xml version="1.0" encoding="UTF-8"?>
<protocol name="odd_shapes_unstable_v1">
  <description summary="a superseded file, whose interface has the name of its successor's"/>

  <interface name="odd_item" version="1">
    <request name="old_way">
      <arg name="id" type="new_id" interface="odd_item"/>
    </request>
  </interface>
</protocol>
