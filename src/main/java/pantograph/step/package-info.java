/**
 * Steps: a family of scaling methods with values for some of its keys, as text or as objects.
 *
 * <pre>{@code
 * Step halve = Area.STEP.with(Keys.SCALE, 0.5).with(Keys.LIGHT, Keys.Light.SRGB);
 * halve.equals(Steps.parse("area scale=1/2 light=srgb").get(0));
 * }</pre>
 *
 * <p>A member whose signature names a type of an internal package is internal, as that package is.
 * So is the superclass of the families, with all that they inherit from it.
 */
package pantograph.step;
