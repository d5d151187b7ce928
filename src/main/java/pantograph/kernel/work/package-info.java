/** Internal. How work is cut into boxes, shared between threads, and given memory. */
package pantograph.kernel.work;
