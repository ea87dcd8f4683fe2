<?xml version="1.0" encoding="UTF-8"?>
<protocol name="xdg_dialog_v1">
  <copyright>
    Copyright © 2023 Carlos Garnacho
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="xdg_wm_dialog_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_xdg_dialog">
      <arg name="id" type="new_id" interface="xdg_dialog_v1"/>
      <arg name="toplevel" type="object" interface="xdg_toplevel"/>
    </request>
    <enum name="error">
      <entry name="already_used" value="0"/>
    </enum>
  </interface>

  <interface name="xdg_dialog_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="set_modal"/>
    <request name="unset_modal"/>
  </interface>
</protocol>
