/** Internal: may change in any release. Reduces along Z without holding all planes of a block. */
package pantograph.kernel.depth;
