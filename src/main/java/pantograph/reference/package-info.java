/** Internal: finds the images that the key {@code like} names, among open images and files. */
package pantograph.reference;
