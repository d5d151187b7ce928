/** Internal: may change in any release. Splits, merges and maps the channels of pixels. */
package pantograph.kernel.color;
