<?xml version="1.0" encoding="UTF-8"?>
<protocol name="xwayland_keyboard_grab_unstable_v1">
  <copyright>
    Copyright © 2017 Red Hat Inc.
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zwp_xwayland_keyboard_grab_manager_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="grab_keyboard">
      <arg name="id" type="new_id" interface="zwp_xwayland_keyboard_grab_v1"/>
      <arg name="surface" type="object" interface="wl_surface"/>
      <arg name="seat" type="object" interface="wl_seat"/>
    </request>
  </interface>

  <interface name="zwp_xwayland_keyboard_grab_v1" version="1">
    <request name="destroy" type="destructor"/>
  </interface>
</protocol>
