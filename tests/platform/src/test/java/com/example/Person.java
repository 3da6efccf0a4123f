package com.example;

import dev.precast.annotation.JsonModel;

@JsonModel
interface Person {
  String name();
}
