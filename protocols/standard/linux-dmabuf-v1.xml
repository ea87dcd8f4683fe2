<?xml version="1.0" encoding="UTF-8"?>
<protocol name="linux_dmabuf_v1">
  <copyright>
    Copyright © 2014, 2015 Collabora, Ltd.
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zwp_linux_dmabuf_v1" version="6">
    <request name="destroy" type="destructor"/>
    <request name="create_params">
      <arg name="params_id" type="new_id" interface="zwp_linux_buffer_params_v1"/>
    </request>
    <request name="get_default_feedback" since="4">
      <arg name="id" type="new_id" interface="zwp_linux_dmabuf_feedback_v1"/>
    </request>
    <request name="get_surface_feedback" since="4">
      <arg name="id" type="new_id" interface="zwp_linux_dmabuf_feedback_v1"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <event name="format" deprecated-since="4">
      <arg name="format" type="uint"/>
    </event>
    <event name="modifier" since="3" deprecated-since="4">
      <arg name="format" type="uint"/>
      <arg name="modifier_hi" type="uint"/>
      <arg name="modifier_lo" type="uint"/>
    </event>
  </interface>

  <interface name="zwp_linux_buffer_params_v1" version="6">
    <request name="destroy" type="destructor"/>
    <request name="add">
      <arg name="fd" type="fd"/>
      <arg name="plane_idx" type="uint"/>
      <arg name="offset" type="uint"/>
      <arg name="stride" type="uint"/>
      <arg name="modifier_hi" type="uint"/>
      <arg name="modifier_lo" type="uint"/>
    </request>
    <request name="create">
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
      <arg name="format" type="uint"/>
      <arg name="flags" type="uint" enum="flags"/>
    </request>
    <request name="create_immed" since="2">
      <arg name="buffer_id" type="new_id" interface="wl_buffer"/>
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
      <arg name="format" type="uint"/>
      <arg name="flags" type="uint" enum="flags"/>
    </request>
    <request name="set_sampling_device" since="6">
      <arg name="device" type="array">
        <?waylark array-of dev_t?>
      </arg>
    </request>
    <event name="created">
      <arg name="buffer" type="new_id" interface="wl_buffer"/>
    </event>
    <event name="failed"/>
    <enum name="error">
      <entry name="already_used" value="0"/>
      <entry name="plane_idx" value="1"/>
      <entry name="plane_set" value="2"/>
      <entry name="incomplete" value="3"/>
      <entry name="invalid_format" value="4"/>
      <entry name="invalid_dimensions" value="5"/>
      <entry name="out_of_bounds" value="6"/>
      <entry name="invalid_wl_buffer" value="7"/>
      <entry name="invalid_dev_t_size" value="8"/>
    </enum>
    <enum name="flags" bitfield="true">
      <entry name="y_invert" value="1"/>
      <entry name="interlaced" value="2"/>
      <entry name="bottom_first" value="4"/>
    </enum>
  </interface>

  <interface name="zwp_linux_dmabuf_feedback_v1" version="6">
    <request name="destroy" type="destructor"/>
    <event name="done"/>
    <event name="format_table">
      <arg name="fd" type="fd"/>
      <arg name="size" type="uint"/>
    </event>
    <event name="main_device" deprecated-since="6">
      <arg name="device" type="array">
        <?waylark array-of dev_t?>
      </arg>
    </event>
    <event name="tranche_done"/>
    <event name="tranche_target_device">
      <arg name="device" type="array">
        <?waylark array-of dev_t?>
      </arg>
    </event>
    <event name="tranche_formats">
      <arg name="indices" type="array">
        <?waylark array-of uint16?>
      </arg>
    </event>
    <event name="tranche_flags">
      <arg name="flags" type="uint" enum="tranche_flags"/>
    </event>
    <enum name="tranche_flags" bitfield="true">
      <entry name="scanout" value="1" since="4"/>
      <entry name="sampling" value="2" since="6"/>
    </enum>
  </interface>
</protocol>
