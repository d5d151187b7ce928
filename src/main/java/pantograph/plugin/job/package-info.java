/** Internal: the commands that are named for a job, and Scale ROIs... */
package pantograph.plugin.job;
