<?xml version="1.0" encoding="UTF-8"?>
<protocol name="kde_external_brightness_v1">
  <copyright>
    Copyright 2024 Xaver Hugl &lt;xaver.hugl@gmail.com&gt;
    SPDX-License-Identifier: MIT-CMU
  </copyright>

  <interface name="kde_external_brightness_v1" version="3">
    <request name="destroy" type="destructor"/>
    <request name="create_brightness_control">
      <arg name="id" type="new_id" interface="kde_external_brightness_device_v1"/>
    </request>
  </interface>

  <interface name="kde_external_brightness_device_v1" version="3">
    <request name="destroy" type="destructor"/>
    <request name="set_internal">
      <arg name="internal" type="uint"/>
    </request>
    <request name="set_edid">
      <arg name="string" type="string"/>
    </request>
    <request name="set_max_brightness">
      <arg name="value" type="uint"/>
    </request>
    <request name="commit"/>
    <request name="set_observed_brightness" since="2">
      <arg name="value" type="uint"/>
    </request>
    <request name="set_uses_ddc_ci" since="3">
      <arg name="value" type="uint"/>
    </request>
    <event name="requested_brightness">
      <arg name="value" type="uint"/>
    </event>
  </interface>
</protocol>
