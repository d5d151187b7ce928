/** What Pantograph tells of a result that was made, but may not be what was meant. */
package pantograph.warning;
