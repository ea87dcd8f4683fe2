<?xml version="1.0" encoding="UTF-8"?>
<protocol name="xdg_session_management_v1">
  <copyright>
    Copyright 2018 Mike Blumenkrantz
    Copyright 2018 Samsung Electronics Co., Ltd
    Copyright 2018 Red Hat Inc.
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="xdg_session_manager_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_session">
      <arg name="id" type="new_id" interface="xdg_session_v1"/>
      <arg name="reason" type="uint" enum="reason"/>
      <arg name="session_id" type="string" allow-null="true"/>
    </request>
    <enum name="error">
      <entry name="in_use" value="1"/>
      <entry name="invalid_session_id" value="2"/>
      <entry name="invalid_reason" value="3"/>
    </enum>
    <enum name="reason">
      <entry name="launch" value="1"/>
      <entry name="recover" value="2"/>
      <entry name="session_restore" value="3"/>
    </enum>
  </interface>

  <interface name="xdg_session_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="remove" type="destructor"/>
    <request name="add_toplevel">
      <arg name="id" type="new_id" interface="xdg_toplevel_session_v1"/>
      <arg name="toplevel" type="object" interface="xdg_toplevel"/>
      <arg name="name" type="string"/>
    </request>
    <request name="restore_toplevel">
      <arg name="id" type="new_id" interface="xdg_toplevel_session_v1"/>
      <arg name="toplevel" type="object" interface="xdg_toplevel"/>
      <arg name="name" type="string"/>
    </request>
    <request name="remove_toplevel">
      <arg name="name" type="string"/>
    </request>
    <event name="created">
      <arg name="session_id" type="string"/>
    </event>
    <event name="restored"/>
    <event name="replaced"/>
    <enum name="error">
      <entry name="name_in_use" value="1"/>
      <entry name="already_mapped" value="2"/>
      <entry name="invalid_name" value="3"/>
      <entry name="already_added" value="4"/>
    </enum>
  </interface>

  <interface name="xdg_toplevel_session_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="rename">
      <arg name="name" type="string"/>
    </request>
    <event name="restored"/>
  </interface>
</protocol>
