package pantograph.step.reference;

/** The transfer curves, by formula. */
enum Light {
  STORED,
  SRGB,
  GAMMA;

  static Light named(String keys) {
    return keys.contains("srgb") ? SRGB : keys.contains("gamma2.2") ? GAMMA : STORED;
  }

  double decode(double value) {
    double v = value / 255;
    return switch (this) {
      case STORED -> value;
      case SRGB -> v <= 0.04045 ? v / 12.92 : Math.pow((v + 0.055) / 1.055, 2.4);
      case GAMMA -> Math.pow(v, 2.2);
    };
  }

  double encode(double light) {
    return switch (this) {
      case STORED -> light;
      case SRGB ->
          255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055);
      case GAMMA -> 255 * Math.pow(Math.max(0, light), 1 / 2.2);
    };
  }
}
