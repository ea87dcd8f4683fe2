<?xml version="1.0" encoding="UTF-8"?>
<protocol name="ext_foreign_toplevel_list_v1">
  <copyright>
    Copyright © 2018 Ilia Bozhinov
    Copyright © 2020 Isaac Freund
    Copyright © 2022 wb9688
    Copyright © 2023 i509VCB
    SPDX-License-Identifier: HPND-sell-variant
  </copyright>

  <interface name="ext_foreign_toplevel_list_v1" version="1">
    <request name="stop"/>
    <request name="destroy" type="destructor"/>
    <event name="toplevel">
      <arg name="toplevel" type="new_id" interface="ext_foreign_toplevel_handle_v1"/>
    </event>
    <event name="finished"/>
  </interface>

  <interface name="ext_foreign_toplevel_handle_v1" version="1">
    <request name="destroy" type="destructor"/>
    <event name="closed"/>
    <event name="done"/>
    <event name="title">
      <arg name="title" type="string"/>
    </event>
    <event name="app_id">
      <arg name="app_id" type="string"/>
    </event>
    <event name="identifier">
      <arg name="identifier" type="string"/>
    </event>
  </interface>
</protocol>
