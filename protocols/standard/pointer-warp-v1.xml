<?xml version="1.0" encoding="UTF-8"?>
<protocol name="pointer_warp_v1">
  <copyright>
    Copyright © 2024 Neal Gompa
    Copyright © 2024 Xaver Hugl
    Copyright © 2024 Matthias Klumpp
    Copyright © 2024 Vlad Zahorodnii
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="wp_pointer_warp_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="warp_pointer">
      <arg name="surface" type="object" interface="wl_surface"/>
      <arg name="pointer" type="object" interface="wl_pointer"/>
      <arg name="x" type="fixed"/>
      <arg name="y" type="fixed"/>
      <arg name="serial" type="uint"/>
    </request>
  </interface>
</protocol>
