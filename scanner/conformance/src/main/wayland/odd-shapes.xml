<?xml version="1.0" encoding="UTF-8"?>
<protocol name="odd_shapes">
  <description summary="shapes that drafts and vendors use,
      on two lines">
    Prose may hold */, /* and \u000a or \user, {@code tags}, <![CDATA[<b>markup</i> & more]]>.
    @deprecated at the start of a line
    * / and a star
  </description>

  <interface name="odd_factory" version="12">
    <request name="release" type="destructor" since="2"/>
    <request name="destroy_and_forget" type="destructor"/>
    <request name="first">
      <arg name="id" type="new_id" interface="odd_item"/>
      <arg name="label" type="string" allow-null="true" summary="ends a comment: */ \u002a/"/>
    </request>
    <request name="middle">
      <arg name="before" type="fixed"/>
      <arg name="id" type="new_id" interface="odd_item"/>
      <arg name="after" type="fd"/>
    </request>
    <request name="last_act" type="destructor">
      <arg name="bytes" type="array"/>
      <arg name="id" type="new_id" interface="odd_item"/>
    </request>
    <request name="any">
      <arg name="type" type="uint"/>
      <arg name="id" type="new_id"/>
      <arg name="after" type="int"/>
    </request>
    <request name="close"/>
    <request name="import" since="12">
      <arg name="handle" type="string"/>
      <arg name="class" type="uint" enum="odd_item.content_type"/>
      <arg name="2nd" type="int" enum="wl_output.transform"/>
      <arg name="edges" type="uint" enum="zwlr_layer_surface_v1.anchor"/>
    </request>
    <request name="secure">
      <arg name="id" type="new_id" interface="odd_unpublished"/>
      <arg name="other" type="object" interface="odd_unpublished"/>
      <arg name="level" type="uint" enum="odd_unpublished.level"/>
    </request>

    <event name="twins">
      <arg name="left" type="new_id" interface="odd_item"/>
      <arg name="handler" type="int"/>
      <arg name="right" type="new_id" interface="odd_item"/>
    </event>
    <event name="fd">
      <arg name="one" type="fd"/>
      <arg name="two" type="fd"/>
    </event>
    <event name="secured">
      <arg name="other" type="object" interface="odd_unpublished"/>
      <arg name="anything" type="object" allow-null="true"/>
    </event>
    <event name="notify">
      <arg name="hash_code" type="string" allow-null="true"/>
    </event>
  </interface>

  <interface name="odd_item" version="1">
    <request name="timing">
      <arg name="factory" type="object" interface="odd_factory" allow-null="true"/>
    </request>
    <event name="done" type="destructor">
      <arg name="kind" type="uint" enum="content_type"/>
    </event>
    <enum name="content_type">
      <entry name="0" value="0"/>
      <entry name="1" value="1"/>
      <entry name="default" value="1"/>
      <entry name="top" value="4294967295"/>
    </enum>
  </interface>

  <interface name="odd_arrays" version="1">
    <request name="numbers">
      <arg name="small" type="array"><?waylark array-of uint8?></arg>
      <arg name="medium" type="array"><?waylark array-of uint16?></arg>
      <arg name="signed" type="array"><?waylark array-of int32?></arg>
      <arg name="wide" type="array"><?waylark array-of uint64?></arg>
    </request>
    <request name="words">
      <arg name="names" type="array" allow-null="true"><?waylark array-of string?></arg>
      <arg name="turns" type="array"><?waylark array-of uint16 wl_output.transform?></arg>
    </request>
    <event name="numbers">
      <arg name="small" type="array"><?waylark array-of uint8?></arg>
      <arg name="medium" type="array"><?waylark array-of uint16?></arg>
      <arg name="signed" type="array"><?waylark array-of int32?></arg>
      <arg name="wide" type="array"><?waylark array-of uint64?></arg>
    </event>
    <event name="words">
      <arg name="names" type="array"><?waylark array-of string?></arg>
      <arg name="blob" type="array"/>
    </event>
  </interface>

  <interface name="_odd_marker" version="1"/>
</protocol>
