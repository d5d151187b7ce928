/**
 * Internal: may change in any release. The readers and writers that go by way of a whole ImagePlus.
 */
package pantograph.io.legacy;
