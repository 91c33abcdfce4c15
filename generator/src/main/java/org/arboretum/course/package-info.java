/** What a course platform is given: a SCORM 1.2 manifest, a score, and the state that it keeps for a student. */
package org.arboretum.course;
