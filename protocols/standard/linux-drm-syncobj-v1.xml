<?xml version="1.0" encoding="UTF-8"?>
<protocol name="linux_drm_syncobj_v1">
  <copyright>
    Copyright 2016 The Chromium Authors.
    Copyright 2017 Intel Corporation
    Copyright 2018 Collabora, Ltd
    Copyright 2021 Simon Ser
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="wp_linux_drm_syncobj_manager_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_surface">
      <arg name="id" type="new_id" interface="wp_linux_drm_syncobj_surface_v1"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <request name="import_timeline">
      <arg name="id" type="new_id" interface="wp_linux_drm_syncobj_timeline_v1"/>
      <arg name="fd" type="fd"/>
    </request>
    <enum name="error">
      <entry name="surface_exists" value="0"/>
      <entry name="invalid_timeline" value="1"/>
    </enum>
  </interface>

  <interface name="wp_linux_drm_syncobj_timeline_v1" version="1">
    <request name="destroy" type="destructor"/>
  </interface>

  <interface name="wp_linux_drm_syncobj_surface_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="set_acquire_point">
      <arg name="timeline" type="object" interface="wp_linux_drm_syncobj_timeline_v1"/>
      <arg name="point_hi" type="uint"/>
      <arg name="point_lo" type="uint"/>
    </request>
    <request name="set_release_point">
      <arg name="timeline" type="object" interface="wp_linux_drm_syncobj_timeline_v1"/>
      <arg name="point_hi" type="uint"/>
      <arg name="point_lo" type="uint"/>
    </request>
    <enum name="error">
      <entry name="no_surface" value="1"/>
      <entry name="unsupported_buffer" value="2"/>
      <entry name="no_buffer" value="3"/>
      <entry name="no_acquire_point" value="4"/>
      <entry name="no_release_point" value="5"/>
      <entry name="conflicting_points" value="6"/>
    </enum>
  </interface>
</protocol>
