<?xml version="1.0" encoding="UTF-8"?>
<protocol name="xdg_foreign_unstable_v2">
  <copyright>
    Copyright © 2015-2016 Red Hat Inc.
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zxdg_exporter_v2" version="1">
    <request name="destroy" type="destructor"/>
    <request name="export_toplevel">
      <arg name="id" type="new_id" interface="zxdg_exported_v2"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <enum name="error">
      <entry name="invalid_surface" value="0"/>
    </enum>
  </interface>

  <interface name="zxdg_importer_v2" version="1">
    <request name="destroy" type="destructor"/>
    <request name="import_toplevel">
      <arg name="id" type="new_id" interface="zxdg_imported_v2"/>
      <arg name="handle" type="string"/>
    </request>
  </interface>

  <interface name="zxdg_exported_v2" version="1">
    <request name="destroy" type="destructor"/>
    <event name="handle">
      <arg name="handle" type="string"/>
    </event>
  </interface>

  <interface name="zxdg_imported_v2" version="1">
    <request name="destroy" type="destructor"/>
    <request name="set_parent_of">
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <event name="destroyed"/>
    <enum name="error">
      <entry name="invalid_surface" value="0"/>
    </enum>
  </interface>
</protocol>
