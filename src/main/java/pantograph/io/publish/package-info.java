/** Internal. How results reach the disk, so that each is there whole or not at all. */
package pantograph.io.publish;
