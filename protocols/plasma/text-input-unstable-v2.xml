<?xml version="1.0" encoding="UTF-8"?>
<protocol name="text_input_unstable_v2">
  <copyright>
    Copyright 2012, 2013 Intel Corporation
    Copyright 2015, 2016 Jan Arne Petersen
    SPDX-License-Identifier: MIT-CMU
  </copyright>

  <interface name="zwp_text_input_v2" version="1">
    <request name="destroy" type="destructor"/>
    <request name="enable">
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <request name="disable">
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <request name="show_input_panel"/>
    <request name="hide_input_panel"/>
    <request name="set_surrounding_text">
      <arg name="text" type="string"/>
      <arg name="cursor" type="int"/>
      <arg name="anchor" type="int"/>
    </request>
    <request name="set_content_type">
      <arg name="hint" type="uint" enum="content_hint"/>
      <arg name="purpose" type="uint" enum="content_purpose"/>
    </request>
    <request name="set_cursor_rectangle">
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </request>
    <request name="set_preferred_language">
      <arg name="language" type="string"/>
    </request>
    <request name="update_state">
      <arg name="serial" type="uint"/>
      <arg name="reason" type="uint" enum="update_state"/>
    </request>
    <event name="enter">
      <arg name="serial" type="uint"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </event>
    <event name="leave">
      <arg name="serial" type="uint"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </event>
    <event name="input_panel_state">
      <arg name="state" type="uint" enum="input_panel_visibility"/>
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </event>
    <event name="preedit_string">
      <arg name="text" type="string"/>
      <arg name="commit" type="string"/>
    </event>
    <event name="preedit_styling">
      <arg name="index" type="uint"/>
      <arg name="length" type="uint"/>
      <arg name="style" type="uint" enum="preedit_style"/>
    </event>
    <event name="preedit_cursor">
      <arg name="index" type="int"/>
    </event>
    <event name="commit_string">
      <arg name="text" type="string"/>
    </event>
    <event name="cursor_position">
      <arg name="index" type="int"/>
      <arg name="anchor" type="int"/>
    </event>
    <event name="delete_surrounding_text">
      <arg name="before_length" type="uint"/>
      <arg name="after_length" type="uint"/>
    </event>
    <event name="modifiers_map">
      <arg name="map" type="array">
        <?waylark array-of string?>
      </arg>
    </event>
    <event name="keysym">
      <arg name="time" type="uint"/>
      <arg name="sym" type="uint"/>
      <arg name="state" type="uint"/>
      <arg name="modifiers" type="uint"/>
    </event>
    <event name="language">
      <arg name="language" type="string"/>
    </event>
    <event name="text_direction">
      <arg name="direction" type="uint" enum="text_direction"/>
    </event>
    <event name="configure_surrounding_text">
      <arg name="before_cursor" type="int"/>
      <arg name="after_cursor" type="int"/>
    </event>
    <event name="input_method_changed">
      <arg name="serial" type="uint"/>
      <arg name="flags" type="uint"/>
    </event>
    <enum name="content_hint" bitfield="true">
      <entry name="none" value="0x0"/>
      <entry name="auto_completion" value="0x1"/>
      <entry name="auto_correction" value="0x2"/>
      <entry name="auto_capitalization" value="0x4"/>
      <entry name="lowercase" value="0x8"/>
      <entry name="uppercase" value="0x10"/>
      <entry name="titlecase" value="0x20"/>
      <entry name="hidden_text" value="0x40"/>
      <entry name="sensitive_data" value="0x80"/>
      <entry name="latin" value="0x100"/>
      <entry name="multiline" value="0x200"/>
    </enum>
    <enum name="content_purpose">
      <entry name="normal" value="0"/>
      <entry name="alpha" value="1"/>
      <entry name="digits" value="2"/>
      <entry name="number" value="3"/>
      <entry name="phone" value="4"/>
      <entry name="url" value="5"/>
      <entry name="email" value="6"/>
      <entry name="name" value="7"/>
      <entry name="password" value="8"/>
      <entry name="date" value="9"/>
      <entry name="time" value="10"/>
      <entry name="datetime" value="11"/>
      <entry name="terminal" value="12"/>
    </enum>
    <enum name="update_state">
      <entry name="change" value="0"/>
      <entry name="full" value="1"/>
      <entry name="reset" value="2"/>
      <entry name="enter" value="3"/>
    </enum>
    <enum name="input_panel_visibility">
      <entry name="hidden" value="0"/>
      <entry name="visible" value="1"/>
    </enum>
    <enum name="preedit_style">
      <entry name="default" value="0"/>
      <entry name="none" value="1"/>
      <entry name="active" value="2"/>
      <entry name="inactive" value="3"/>
      <entry name="highlight" value="4"/>
      <entry name="underline" value="5"/>
      <entry name="selection" value="6"/>
      <entry name="incorrect" value="7"/>
    </enum>
    <enum name="text_direction">
      <entry name="auto" value="0"/>
      <entry name="ltr" value="1"/>
      <entry name="rtl" value="2"/>
    </enum>
  </interface>

  <interface name="zwp_text_input_manager_v2" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_text_input">
      <arg name="id" type="new_id" interface="zwp_text_input_v2"/>
      <arg name="seat" type="object" interface="wl_seat"/>
    </request>
  </interface>
</protocol>
