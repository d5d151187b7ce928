/** Internal: may change in any release. The parts of reading and writing files that need ImageJ. */
package pantograph.io.imagej;
