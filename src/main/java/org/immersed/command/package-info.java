/** One SciJava command for each job: parameters in, a problem built, a result out. */
package org.immersed.command;
