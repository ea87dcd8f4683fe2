<?xml version="1.0" encoding="UTF-8"?>
<protocol name="weston_direct_display">
  <copyright>
    Copyright © 2019 Collabora Ltd.
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="weston_direct_display_v1" version="1">
    <request name="enable">
      <arg name="dmabuf" type="object" interface="zwp_linux_buffer_params_v1"/>
    </request>
    <request name="destroy" type="destructor"/>
  </interface>
</protocol>
