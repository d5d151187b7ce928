/** The service and the command that SciJava scripts and modules use. */
package pantograph.scijava;
