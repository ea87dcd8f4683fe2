<?xml version="1.0" encoding="UTF-8"?>
<protocol name="kde_output_order_v1">
  <copyright>
    Copyright 2022 Xaver Hugl &lt;xaver.hugl@gmail.com&gt;
    SPDX-License-Identifier: MIT-CMU
  </copyright>

  <interface name="kde_output_order_v1" version="1">
    <request name="destroy" type="destructor"/>
    <event name="output">
      <arg name="output_name" type="string"/>
    </event>
    <event name="done"/>
  </interface>
</protocol>
